package dev.unreel.schemas.storage;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.DescriptorException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DcbTest {
  /** The first two are the examples in chapter 6 of the tape portability report. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DCB=(RECFM=F,LRECL=5130,BLKSIZE=5130),LABEL=(,NL)   |             | fixed 5130 5130 null NONE []
          DCB=(RECFM=FB,LRECL=80,BLKSIZE=2400,DEN=2,TRTCH=ET) |             | fixed 80 2400 TRTCH_ET null []
          recfm=vba, lrecl=137, blksize=0, label=(2,sl,,in)   |             | vb 133 0 null IBM [2]
          DSN=A.B,SPACE=(CYL,(1,1)),DCB=RECFM=VBS,LRECL=X     |             | vbs 0 0 null null []
          RECFM=U,BLKSIZE=800,LABEL=3,TRTCH=COMP              |             | block 0 800 null null [3]
          RECFM=VB,LRECL=84                                   | framing: v, | v 0 0 null null []
          RECFM=FB,LRECL=80                          | length: 81 bytes,    | fixed 81 0 null null []
          """)
  void standsForTheKeysThatAreNotGiven(String dcb, String others, String expected) {
    Storage storage = storage(dcb, others == null ? "" : others);
    assertThat(
        "%s %d %d %s %s %s"
            .formatted(
                storage.framing().name(),
                storage.framing().length() / 8,
                storage.writing().blockSize() / 8,
                storage.packing(),
                storage.labels(),
                storage.files().stream().map(FileChoice::position).toList()),
        is(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RECFM=FB,LRCL=80         | did you mean 'LRECL'
          RECFM=FX                 | unknown RECFM 'FX'
          LRECL=80                 | without RECFM
          RECFM=FB,LRECL=8O        | not a number
          DCB=(RECFM=FB,LRECL=80   | not a parameter
          RECFM=F,RECFM=V          | twice
          LABEL=(1,NSL)            | unknown LABEL 'NSL'
          """)
  void refusesWhatItCannotFollow(String dcb, String message) {
    assertThat(
        assertThrows(DescriptorException.class, () -> storage(dcb, "")).getMessage(),
        containsString(message));
  }

  private static Storage storage(String dcb, String others) {
    return Descriptor.parse(
            "{storage: {%s dcb: '%s'}, record: {fields: [a: char(1)]}}".formatted(others, dcb))
        .storage();
  }
}
