package dev.unreel.extras.parquet;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.Properties;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** DuckDB, which shares no code with parquet-java, reads what the command writes. */
class ParquetTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          v: int(32)                                  | fffffffe 00000007   | INTEGER        | -2; 7
          v: int(64)                                  | 8000000000000000    | BIGINT         | -9223372036854775808
          v: packed(5,2)                              | 12345d 404040       | DECIMAL(5,2)   | -123.45; null
          v: packed(17,3)                             | 99999999999999999d  | DECIMAL(17,3)  | -99999999999999.999
          v: packed(21,1) | 000000000000000000001d 999999999999999999999c   | DECIMAL(21,1)  | -0.1; 99999999999999999999.9
          v: float(ibm-single)                        | c276a000            | DOUBLE         | -118.625
          v: char(3)                                  | c151c3 404040       | VARCHAR        | AéC;
          {v: {type: char(2), as: bytes}}             | 00ff                | BLOB           | \\x00\\xFF
          {v: {type: char(8), as: date(yyyyMMdd)}}    | f1f9f6f9f0f7f2f0    | DATE           | 1969-07-20
          v: bit(1), skip(7 bits)                     | 80 00               | BOOLEAN        | true; false
          {v: {type: packed(1), occurs: 2}}           | 1c40 2d3c           | INTEGER[]      | [1, NULL]; [-2, 3]
          n: uint(8), {v: {type: char(1), occurs: n}} | 02c1c2 00 01c3      | VARCHAR[]      | [A, B]; []; [C]
          {v: {fields: [a: int(8), {g: {fields: [skip(1 bytes)]}}, b: int(8)]}} | 01ff02 | STRUCT(a INTEGER, b INTEGER) | {'a': 1, 'b': 2}
          """)
  void valuesAndTypesSurvive(String fields, String hex, String type, String values)
      throws Exception {
    read(fields.replaceAll("v: (packed\\(\\d+,\\d\\))", "v: '$1'"), hex);

    assertThat(query("select typeof(v) from parts limit 1"), is(type));
    assertThat(query("select v::varchar from parts").strip(), is(values));
  }

  @Test
  void aTimestampKeepsItsMicroseconds() throws Exception {
    read("{v: {type: uint(64), as: timestamp(stck)}}", "7d91048bca001000");

    assertThat(query("select epoch_us(v) from parts"), is("1"));
  }

  @Test
  void anEmptyInputGivesAFileWithItsColumns() throws Exception {
    read("v: int(8)", "");

    assertThat(query("select count(v) from parts"), is("0"));
  }

  private void read(String fields, String hex) throws IOException {
    Path descriptor =
        Files.writeString(
            folder.resolve("d.yaml"),
            "{storage: {framing: contiguous}, record: {fields: [" + fields + "]}}");
    Path input = Files.write(folder.resolve("in"), HexFormat.of().parseHex(hex.replace(" ", "")));
    assertThat(
        Main.run(
            "read",
            "" + input,
            "-d",
            "" + descriptor,
            "-o",
            folder + "/out",
            "--format=parquet",
            "--keep-going"),
        is(0));
  }

  private String query(String sql) throws SQLException {
    Properties offline = new Properties();
    offline.setProperty("autoinstall_known_extensions", "false");
    offline.setProperty("autoload_known_extensions", "false");
    StringJoiner values = new StringJoiner("; ");
    try (Connection database = DriverManager.getConnection("jdbc:duckdb:", offline);
        Statement statement = database.createStatement();
        ResultSet rows =
            statement.executeQuery(sql.replace("parts", "'" + folder + "/out/part-*.parquet'"))) {
      while (rows.next()) {
        values.add(rows.getString(1));
      }
    }
    return values.toString();
  }
}
