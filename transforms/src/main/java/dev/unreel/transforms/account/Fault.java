package dev.unreel.transforms.account;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.remark.Remark;
import java.io.Serializable;

/**
 * Why a record was set aside.
 *
 * @param field the path of the field at fault; empty if it is the record as a whole
 * @param fieldBitOffset where that field starts in the record
 * @param found the field's bytes, for people to read
 */
@Internal
public record Fault(Kind kind, String field, long fieldBitOffset, String reason, String found)
    implements Serializable {

  /** The kinds of fault that a report counts. */
  public enum Kind {
    INVALID_FIELD("check the field's type and position with 'unreel layout', and the charset"),
    UNFIT_VALUE(
        "correct the value, or change the field's type; 'cut' and 'substitute' make text fit"),
    CONTRADICTION("make the fields agree, or leave out those that follow from the others"),
    UNFIT_RECORD("correct the record, or choose a framing or a block size that can hold it"),
    MALFORMED("correct this line of the input; CSV must quote a cell that holds its delimiter"),
    BAD_RESIDUE("write with the descriptor that the records were read with, or remove the residue"),
    SHORT_RECORD("check the record length, the framing, and any header or trailer"),
    UNREAD_DATA(Remark.UNREAD_DATA.hint()),
    REMARK("the descriptor's 'on-remark' rejects such records; 'warn' there would keep them"),
    NULL_RECORD("filter out nulls before decoding, if they are expected"),
    MISSING_DATA("find a whole copy of the input, or name all of its reels"),
    UNKNOWN_KIND(
        "check each kind's 'when' and the record length, or add a kind that has no 'when'"),
    BAD_BLOCK("the drive could not read this block cleanly; try another copy of the tape"),
    PACKING("check the packing; if it is right, 'spare-bits: ignore' allows such bits to be set"),
    DAMAGE("check the container and framing; if they are right, the input is damaged here");

    private final String hint;

    Kind(String hint) {
      this.hint = hint;
    }

    public String hint() {
      return hint;
    }
  }

  /** A fault of a whole record. */
  public static Fault of(Kind kind, String reason) {
    return new Fault(kind, "", 0, reason, "");
  }
}
