package org.orthotour.job.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthotour.job.Session;

/**
 * Small tables with the one instance {@code a}, and those that could be read in two ways. In a
 * table, {@code //} ends a line and a backtick is a double quote.
 */
class PlainTablesTest {
  private Sample sample;

  @BeforeEach
  void begin(@TempDir Path folder) {
    sample = new Sample(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          id,seq,X,Y,Z//a,1,0,0,0//a,2,1,2,4.5 | | 7.5
          id,seq,x,y,z//a,1,0,0,//a,2,1,2, | | 3
          id,seq,min_x,max_x,min_y,max_y,zmin,zmax//a,1,0,1,0,1,0,1//a,2,2,3,2,3,4,5 | | 5
          id,seq,x,y,wkt//a,1,0,0,POINT (0 0)//a,2,9,9,POINT (1 1) | | 2
          id,seq,east,north,x,y//a,1,0,0,5,5//a,2,1,2,5,5 | --geometry-column=east,north | 3
          id;seq;x;y//a;1;0,5;0//a;2;1,250;2 | | 2.75
          id;seq;x;y//a;1;0;0//a;2;1.250,5;2.000 | | 3250.5
          id,seq,x,y//a,1,`0,5`,0//a,2,`1,250`,2 | | 2.75
          id,seq,x,y//a,1,0,0//a,2,`1,250.5`,`2,000` | | 3250.5
          id;seq;x;y//a;999;−1;0//a;1 000;1\u00a0250,5;２ | | 1253.5
          id,seq,x,y//a,1,0,0//ID,Seq,X,Y//a,2,1,2 | | 3
          id,seq,x,y//a,2026-03-01T09:00+02:00,0,0//a,2026-03-01 09:00:00Z,0,1//a,2026-03-01 08:00:00+00,5,0 | | 11
          id,seq,x,y//a,9:05,0,0//a,10:00:00.5,5,0//a,11:00,0,1 | | 11
          id,seq,x,y//a,1,0,0//a,2,9,9//a,2,1,1 | --unite | 2
          id,seq,bounds//a,1,`(0, 0, 1, 1)`//a,2,`(np.float64(3.5), 1, 4, 2)` | --geometry-column=bounds | 2.5
          id,seq,geom//a,1,`{'x': 0, 'y': 0}`//a,2,`{'xmin': 3, 'ymin': 1, 'xmax': 4, 'ymax': 2}` | | 4
          {`id`:`a`,`boxes`:[[0,0,1,1],[3,1,4,2]]} | | 2
          {`id`:`a`,`seq`:1,`boxes`:[[0,0,1,1]]}//{`id`:`a`,`seq`:2,`boxes`:[[9,9,9,9],[3,1,4,2]]} | | 2
          {`id`:`a`,`seq`:7,`boxes`:[[[0,0,1,1]],[[3,1,4,2]]]} | | 2
          {`id`:`a`,`seq`:1,`regions`:[`POINT (0 0)`]}//{`id`:`a`,`seq`:2,`regions`:[`POINT (9 9)`,`POINT (1 1)`]} | --order-column=seq | 2
          {`ID`:1,`id`:`a`,`seq`:1,`x`:0,`y`:0}//{`ID`:2,`id`:`a`,`seq`:2,`x`:1,`y`:1} | | 2
          """)
  void isRead(String table, String option, double length) {
    assertThat(with(table).answers(options(option))).isEqualTo(Map.of("a", length));
    assertThat(sample.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          id,seq,x,y//a,03/04/2026,0,0//a,04/04/2026,1,1 | '03/04/2026', an ambiguous date
          id,seq,x,y//a,2026-03-01 08:00,0,0//a,2026-03-01 09:00Z,1,1 | without a zone and timestamps with a zone
          id,seq,x,y//a,1,0,0//a,1,1,1 | --unite
          id,seq,x,y//a,1,0,0//a,2,1, | null for a coordinate
          id,seq,x,y,z//a,1,0,0,//a,2,1,1,1 | one dimension
          id,regions//a,`{'POINT (0 0)', 'POINT (1 1)'}` | Python set
          id,regions//a,`['POINT (0 0)' 'POINT (1 1)' ... 'POINT (2 2)']` | NumPy
          {`id`:`a`,`boxes`:[[0,0,1,1,2]]} | a box has 5 numbers
          {`id`:`a`,`boxes`:[{`x`:0,`y`:0,`w`:1,`h`:1}]} | beside x and y
          {`id`:`a`,`regions`:[{`type`:`LineString`,`coordinates`:[[0,0,`1`],[0,1,`2`]]}]} | Z is 2
          """)
  void isInvalid(String table, String message) {
    with(table).solve().expect(3);
    assertThat(sample.row("a").error().message()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          id,seq,x,y,xmin,ymin,xmax,ymax//a,1,0,0,0,0,1,1 | 'x' beside the coordinates of a box
          id,seq,x,y,width,height//a,1,0,0,1,1 | a corner or the centre
          id,seq,xmin,minx,ymin,xmax,ymax//a,1,0,0,0,1,1 | both 'xmin' and 'minx'
          id,seq,xmin,ymin,xmax,ymax,zmin//a,1,0,0,1,1,0 | 'zmin' beside
          id,seq,x,y//a,1,999,0//a,2,`1,250`,0 | '1,250', whose mark may part thousands
          id;seq;x;y//a;1;0,5;0//a;2;1.250;0 | '1.250', whose mark may part thousands
          id,seq,x,y,note//a,1,0,0,//a,2,4,5,6, | more cells in row 3
          id,seq,x,y//a,1,0,0//id,seq,y,x//a,2,1,0 | second header in row 3
          id,seq,x,y//a,1,0,0//id,note,seq,x,y//a,n,2,1,0 | second header in row 3
          a,1,POINT (5 5)//id,seq,wkt//a,2,POINT (0 0) | data in row 1, above its header
          id,boxes//a,[[[0. 0. 1. 1.]]] | NumPy
          id,x,y//a,0,0 | The nearest is a row a region. That needs 'seq'
          id,seq,xmin,ymin,xmax//a,1,0,0,0 | 'xmin, ymin, xmax, ymax'. Name other columns
          {`id`:`a`,`pins`:[[0,0,1,1]]} | The nearest is a row an instance. If 'pins'
          {`id`:{`0`:`a`},`seq`:{`0`:1},`geometry`:{`0`:`POINT (0 0)`}} | orient="records"
          {`id`:[`a`,`b`],`seq`:[1,1],`geometry`:[`POINT (0 0)`,`POINT (1 1)`]} | orient="records"
          {`columns`:[`id`],`index`:[0],`data`:[[`a`]]} | orient="records"
          {`id`:`a`,`seq`:1,`geometry`:`POINT (0 0)`,`boxes`:[[0,0,1,1]]} | both 'boxes' and 'geometry'
          {`id`:`a`,`seq`:1,`regions`:[`POINT (0 0)`]}//{`id`:`a`,`seq`:2,`regions`:[`POINT (1 1)`]} | --order-column seq
          """)
  void isRefused(String table, String message) {
    assertThat(with(table).refusal()).contains(message);
  }

  @Test
  void aMarkThatOnlyTheDelimiterExplainsGetsAWarning() {
    assertThat(with("id;seq;x;y//a;1;0;0//a;2;1,250;2").answers()).isEqualTo(Map.of("a", 3.25));
    assertThat(sample.warnings()).singleElement().asString().contains("'1,250'", "thousands");
  }

  @Test
  void aKeyOfSeveralColumnsIsALineOfCsv() {
    with("floor,route,seq,x,y//1,`2,3`,1,0,0//`1,2`,3,1,0,0//1,`2,3`,2,1,1//1,r,1,0,0//1,r,2,2,2");
    String key = "--id-column=floor,route";
    assertThat(sample.answers(key))
        .isEqualTo(Map.of("1,\"2,3\"", 2.0, "\"1,2\",3", 0.0, "1,r", 4.0));

    Session.run("compare", sample.output(), sample.output()).expect(0);
    Session.run("draw", sample.input(), "1,r", sample.output().resolveSibling("a.svg"), key)
        .expect(0);
  }

  @Test
  void oneFileMayHaveAnIntegerAsPandasWritesIt() {
    assertThat(with("id,seq,x,y//97,1,0,0//97.0,2,1,1//1.1,1,0,0//1.10,2,0,0").answers())
        .isEqualTo(Map.of("97", 2.0, "1.1", 0.0, "1.10", 0.0));
  }

  @Test
  void anIdIsOneInJavasNotationAndInEitherUnicodeForm() {
    String row = "{`id`:%s,`seq`:%s,`x`:%2$s,`y`:0}//";
    with(row.formatted("10000000", 1) + row.formatted("1e7", 3));
    assertThat(sample.answers().values()).containsExactly(2.0);
    with(row.formatted("`\u00e9`", 1) + row.formatted("`e\u0301`", 3));
    assertThat(sample.answers()).isEqualTo(Map.of("\u00e9", 2.0));
  }

  @Test
  void idsThatASpreadsheetCutGetNoLabel() {
    assertThat(with("id,seq,x,y//1.23457E+11,1,0,0//1.23457E+11,7,1,1//5,1,0,0").answers())
        .isEqualTo(Map.of("1.23457E+11", "missing_id", "5", 0.0));
  }

  @Test
  void theFoldersOfTilesAreNoCoordinates() {
    sample.with("z=3/x=1/y=2/a.csv", "id,seq,east,north\na,1,0,0\na,2,1,1\n");
    assertThat(sample.refusal()).contains("fits no layout");
  }

  @Test
  void anIdMayLookLikeAList() {
    assertThat(with("id,regions//[3],`['POINT (0 0)']`").answers()).isEqualTo(Map.of("[3]", 0.0));
  }

  private Sample with(String table) {
    return sample.with("table", table.replace("//", "\n").replace('`', '"'));
  }

  private static String[] options(String option) {
    return option == null ? new String[0] : new String[] {option};
  }
}
