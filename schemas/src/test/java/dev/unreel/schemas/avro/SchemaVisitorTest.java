package dev.unreel.schemas.avro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SchemaVisitorTest {
  private static class Spelling extends SchemaVisitor<String> {
    @Override
    protected String scalar(Schema schema, ScalarType type) {
      return path() + (isOptional() ? "~" : "=") + type;
    }

    @Override
    protected String nullable(Schema union, String present) {
      return present + "?";
    }

    @Override
    protected String array(Schema array, String element) {
      return element + "*" + enclosingField().name();
    }

    @Override
    protected String record(Schema record, List<String> fields) {
      return fields.toString();
    }
  }

  private static Schema holding(String type) {
    String json = "{'type':'record','name':'r','fields':[{'name':'a','type':%s}]}".formatted(type);
    return new Schema.Parser().parse(json.replace('\'', '"'));
  }

  @Test
  void eachPartKnowsItsPathAndWhetherItMayBeAbsent() {
    String group =
        """
        {'type':'record','name':'g','fields':[
          {'name':'b','type':{'type':'array','items':['null',{'type':'int','logicalType':'date'}]}},
          {'name':'c','type':{'type':'bytes','logicalType':'decimal','precision':3}}]}
        """;
    assertEquals("[[a.b~DATE?*b, a.c=DECIMAL]]", new Spelling().visit(holding(group)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'type':'map','values':'int'} | map
          ['int','string']              | union of [int, string]
          ['null','r']                  | record that holds itself
          'float'                       | "float"
          """)
  void whatNoLayoutGivesIsRefusedByName(String type, String what) {
    var e = assertThrows(IllegalArgumentException.class, () -> new Spelling().visit(holding(type)));
    assertEquals("a is an Avro " + what + ", which no layout gives", e.getMessage());
  }

  @Test
  void aVisitorMayTakeForeignSchemas() {
    var foreign =
        new Spelling() {
          @Override
          protected String otherScalar(Schema schema) {
            return schema.getName();
          }

          @Override
          protected String union(Schema union, List<String> branches) {
            return String.join("|", branches);
          }

          @Override
          protected String map(Schema map, String value) {
            return "{" + value + "}";
          }

          @Override
          protected String recursion(Schema record) {
            return "again";
          }
        };
    assertEquals("[{again|null}]", foreign.visit(holding("{'type':'map','values':['r','null']}")));
  }

  @ParameterizedTest
  @EnumSource(names = "DECIMAL", mode = EnumSource.Mode.EXCLUDE)
  void avroReadsEachTypesSchemaAsThatType(ScalarType type) {
    assertEquals(type, ScalarType.of(type.schema()));
    assertEquals(type, ScalarType.of(new Schema.Parser().parse(type.schema().toString())));
  }
}
