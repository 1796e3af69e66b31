package org.orthotour.job.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;
import org.orthotour.job.label.ResultRow;

class GenerateTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"rectangles", "l-shapes", "staircases", "combs", "polygons"})
  void aFamilyIsSolvedAndStepDisjointOnRequest(String family) {
    assertThat(solved(family, "--count=20", "--regions=5", "--step-disjoint"))
        .hasSize(20)
        .allMatch(row -> row.shape().stepDisjoint() && row.shape().regions() == 5);
  }

  @Test
  void anOrthogonalPairMakesTheTourShorter() {
    Inputs.generated(folder.resolve("in"), "orthogonal-vectors", "--count=40");
    Session.run("solve", folder + "/in", folder + "/out", "--keep=orthogonal_pair", "--strict")
        .expect(0);
    List<ResultRow> rows = Session.results(folder + "/out");
    double least = rows.stream().mapToDouble(ResultRow::length).min().orElseThrow();
    assertThat(rows).extracting(row -> row.kept().get(0)).contains(true, false);
    assertThat(rows).allMatch(row -> row.kept().get(0).equals(row.length() == least));
  }

  @Test
  void theSampleIsWhatItsCommandMakesAndTheSeedMatters() {
    Session.run("solve", "../data/sample", folder + "/sample", "--strict").expect(0);
    List<String> sample = Session.labels(folder + "/sample");
    solved("mixed", "--count=200", "--regions=6", "--vertices=24");
    assertThat(Session.labels(folder + "/out")).isEqualTo(sample);
    solved("mixed", "--count=200", "--regions=6", "--vertices=24", "--seed=2", "--overwrite");
    assertThat(Session.labels(folder + "/out")).isNotEqualTo(sample);
  }

  @Test
  void mistakesAreRefused() {
    Path in = Inputs.generated(folder.resolve("in"), "rectangles", "--count=1");
    assertThat(Session.run("generate", "combs", in).expect(2).err()).contains("--overwrite");
    assertThat(Session.run("generate", "circles", in).expect(2).err()).contains("l-shapes");
    assertThat(Session.run("generate", "combs", in, "--vertices=3").expect(2).err())
        .contains("4 vertices");
    assertThat(Session.run("generate", "combs", in, "--count=0").expect(2).err())
        .contains("--count");
  }

  private List<ResultRow> solved(String family, Object... options) {
    Path in = Inputs.generated(folder.resolve("in"), family, options);
    Session.run("solve", in, folder + "/out", "--strict", "--overwrite").expect(0);
    return Session.results(folder + "/out");
  }
}
