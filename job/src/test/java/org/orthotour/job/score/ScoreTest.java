package org.orthotour.job.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.orthotour.job.Inputs.jsonl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthotour.job.FaultyFileSystem;
import org.orthotour.job.Inputs;
import org.orthotour.job.Session;
import org.orthotour.job.results.Summary;

/** The forms of TOURS, earlier labels, the gates, and the output. */
class ScoreTest {
  private static final Map<String, String> BOTH =
      Map.of("97", "optimal 2 2 0 0", "98", "longer 3 2 1 0.5");
  private static final String BOXES = "[[[0,0,1,1]], [[3,0,4,1]]]";

  @TempDir Path folder;

  private int outputs;

  @Test
  void everyFormOfToursGivesTheSameScores() throws IOException {
    Path input = input();
    String lists =
        "SELECT * FROM VALUES (97.0D, array(array(1F, .1F), array(3F, .1F))), (98.0D, array(array(0F, 0F), array(3F, 0F))) AS t(id, stops)";
    Path parquet = folder.resolve("tours.parquet");
    Session.sql().sql(lists).write().parquet(parquet.toString());
    Session.sql().sql(lists).createOrReplaceGlobalTempView("tonight");
    List<Object> forms =
        List.of(
            parquet,
            "sql:" + lists,
            "table:global_temp.tonight",
            "sql:SELECT * FROM VALUES (97, 2, 3, 0), (98, 1, 0, 0), (97, 1, 1, 0), (98, 2, 3, 0) AS t(id, seq, x, y)",
            file(
                "lists.csv",
                "id,stops\n97,\"[[1, 0], [3, 0]]\"\n98,\"[(0.0, 0.0), (3.0, 0.0)]\"\n"),
            file(
                "rows.csv",
                "id;seq;x;y;length\n98;10;3;0;7\n97;0;1;0,5;7\n97;1;3;0,5;7\n98;9;0;0;7\n"),
            file(
                "points.csv",
                "id,seq,wkt\n97,1,POINT (1 0)\n97,2,POINT (3 0)\n98,1,POINT (0 0)\n98,2,POINT (3 0)\n"),
            jsonl(
                folder.resolve("structs.jsonl"),
                "{'id': '97', 'stops': [{'y': 0, 'x': 1}, {'y': 0, 'x': 3}]}",
                "{'id': '98', 'stops': [{'x': 0, 'y': 0}, {'x': 3, 'y': 0}]}"));
    for (Object tours : forms) {
      assertThat(score(input, tours, 0).rows()).as("%s", tours).isEqualTo(BOTH);
    }
    assertThat(score(input, file("lengths.csv", "id,length\n97,2.5\n98,\n,4\n"), 0).rows())
        .containsEntry("97", "estimate 2.5 2 0.5 0.25")
        .containsEntry("98", "missing - 2 - -")
        .hasEntrySatisfying(
            "null", row -> assertThat(row).matches("unknown_id .* missing_id: Row \\d of .*"));
    assertThat(score(input, file("other.csv", "id,time\n97,2\n"), 2).ending().err())
        .contains("other.csv", "'stops'", "'seq'", "'length'");
  }

  @Test
  void aRowAStopMayHaveAnOrderAHeightAndTheInputsNames() throws IOException {
    Path input =
        file(
            "picks.csv",
            "day,cart,step,x,y,z,who\n1,a,1,0,0,0,me\n1,a,2,0,0,9,me\n1,a,3,0,0,1,me\n2,a,1,5,5,5,you\n");
    Object[] options = {
      "--id-column=day,cart", "--order-column=step", "--reorder=after-first", "--keep=who"
    };
    Path named =
        file(
            "named.csv",
            "day,cart,step,x,y,z,order\n1,a,1,0,0,0,1\n1,a,3,0,0,9,2\n1,a,2,0,0,1,3\n");
    Path usual =
        file(
            "usual.csv",
            "id,seq,x,y,z\n\"1,a\",1,0,0,0\n\"1,a\",2,0,0,9\n\"1,a\",3,0,0,1\n\"2,a\",1,5,5,5\n\"2,a\",1,5,5,5\n");
    Scored scored = score(input, named, 0, options);
    assertThat(scored.rows()).isEqualTo(Map.of("1,a", "optimal 9 9 0 0", "2,a", "missing - 0 - -"));
    assertThat(scored.columns())
        .extracting(row -> row.get("who") + " " + row.get("regions"))
        .containsExactlyInAnyOrder("me 3", "you 1");
    Map<String, String> rows = score(input, usual, 0, options).rows();
    assertThat(rows.get("1,a")).startsWith("longer 17 9 8");
    assertThat(rows.get("2,a"))
        .startsWith("infeasible - 0 - - bad_order")
        .doesNotContain("--unite");
  }

  @Test
  void ourOwnToursAreOptimalWithLabelsOrWithout() throws IOException {
    Path input = Inputs.generated(folder.resolve("in"), "mixed", "--count=300", "--regions=6");
    Path labels = folder.resolve("labels");
    Session.run("solve", input, labels, "--solvers=auto", "--closed", "--reorder=all", "--path")
        .expect(0);
    Scored solved = score(input, labels, 0, "--closed", "--reorder=all", "--max-mean-gap=0");
    Scored reused =
        score(input, labels.resolve("results"), 0, "--closed", "--reorder=all", "--labels", labels);
    assertThat(solved.summary().scores().of(Verdict.OPTIMAL)).isEqualTo(300);
    assertThat(solved.summary().settings().solvers()).isEqualTo("auto");
    assertThat(solved.columns().get(0).get("id")).isInstanceOf(Long.class);
    assertThat(reused.rows()).isEqualTo(solved.rows());
    assertThat(reused.summary().labelling().reused()).isEqualTo(300);
    assertThat(reused.summary().labelling().counts().instances()).isZero();
    assertThat(score(input, labels, 2, "--closed", "--labels", labels).ending().err())
        .contains("reorder was all and is now none");
  }

  @Test
  void aTourThatBeatsOurLabelIsOurFault() throws IOException {
    Path input = input();
    Path labels = folder.resolve("labels");
    Session.run("solve", input, labels).expect(0);
    // Both labels are too long. Only that of 97 agrees with its stops, and so is believed.
    Path planted = folder.resolve("planted");
    Session.sql()
        .read()
        .parquet(labels.resolve("results").toString())
        .withColumn("length", functions.expr("if(id = 97, 3D, 7D)"))
        .withColumn("stops", functions.expr("array(array(0D, 0D), array(3D, 0D))"))
        .write()
        .parquet(planted.toString());
    Files.move(labels.resolve("results"), folder.resolve("sound"));
    Files.move(planted, labels.resolve("results"));

    Scored scored = score(input, folder.resolve("sound"), 3, "--labels", labels);
    assertThat(scored.rows().get("97")).startsWith("unlabelled 2 3 -1").contains("wrong_label");
    assertThat(scored.rows().get("98")).isEqualTo("optimal 2 2 0 0");
    assertThat(scored.ending().err()).contains("OUR LABEL IS WRONG for 1 instance");
    assertThat(scored.ending().out()).contains("unsound for 1 instance");
    assertThat(scored.summary().exitStatus()).isEqualTo(3);
    assertThat(scored.report()).contains("<h1>Orthotour is wrong", "id=\"shorter\"");
  }

  @Test
  void gatesFailARunWhoseOutputIsComplete() throws IOException {
    Path input = input();
    Path tours = file("tours.csv", "id,seq,x,y\n97,1,1,0\n97,2,3,0\n98,1,0,0\n98,2,3,0\n");
    Path out = folder.resolve("out");
    assertThat(Scored.of(input, tours, out, 3, "--max-mean-gap=0.24").rows()).isEqualTo(BOTH);
    Scored.of(
        input, tours, out, 0, "--resume", "--max-mean-gap=0.25", "--fail-on=infeasible,missing");
    Scored.of(input, tours, out, 3, "--resume", "--fail-on=longer");
    Path lame = file("lame.csv", "id,seq,x,y\n97,1,1,0\n97,2,3,0\n98,1,0,0\n");
    assertThat(score(input, lame, 3, "--max-mean-gap=9").ending().err())
        .contains("infeasible for 1 id");
    Path guesses = file("guesses.csv", "id,length\n97,1\n98,3\n");
    assertThat(score(input, guesses, 3, "--max-mean-gap=0.4").ending().err())
        .contains("absolute gap is 0.5");
    Session.Ending strangers =
        score(input, file("strangers.csv", "id,length\n097,2\n"), 3, "--max-mean-gap=9").ending();
    assertThat(strangers.out() + strangers.err()).contains("ids alike", "no gap");
    for (String wrong :
        List.of("--tolerance=-1", "--max-mean-gap=NaN", "--fail-on=bad", "--path")) {
      score(input, tours, 2, wrong);
    }
  }

  @Test
  void scoresAndLabelsNeverReplaceEachOther() throws IOException {
    Path input = input();
    Path labels = folder.resolve("labels");
    Session.run("solve", input, labels).expect(0);
    Path tours = file("tours.csv", "id,length\n97,2\n");
    Path scores = score(input, tours, 0).output();
    Scored.of(input, tours, labels, 2, "--overwrite");
    Scored.of(input, scores.resolve("results"), scores, 2, "--overwrite");
    Session.run("solve", input, scores, "--overwrite").expect(2);
    Session.run("compare", labels, scores).expect(2);
    Session.run("report", scores).expect(0);
    Scored.of(input, tours, scores, 2);
    assertThat(Scored.of(input, tours, scores, 2, "--resume", "--tolerance=1").ending().err())
        .contains("--tolerance");
    assertThat(
            Scored.of(input, labels, scores, 0, "--overwrite")
                .summary()
                .scores()
                .of(Verdict.OPTIMAL))
        .isEqualTo(2);
  }

  @Test
  void anInterruptedRunGoesOnOnlyWithTheSameTours() throws IOException {
    Path input = Inputs.points(folder.resolve("in.jsonl"), 3000, 1);
    Path tours =
        file(
            "tours.csv",
            IntStream.range(5, 3005)
                .mapToObj(id -> id + ",2000\n")
                .collect(Collectors.joining("", "id,length\n", "")));
    Scored whole = score(input, tours, 0);
    Path out = folder.resolve("out");
    try {
      FaultyFileSystem.allow(14);
      Session.run("score", input, tours, "faulty://" + out).expect(1);
    } finally {
      FaultyFileSystem.mend();
    }
    try (Stream<Path> work = Files.list(out.resolve("_orthotour"))) {
      for (Path lease :
          work.filter(file -> file.getFileName().toString().startsWith("lock")).toList()) {
        Files.delete(lease);
      }
    }
    Path other = file("other.csv", "id,length\n1,1\n");
    assertThat(Scored.of(input, other, out, 2, "--resume").ending().err())
        .contains("TOURS has changed");
    assertThat(Session.run("solve", input, out, "--resume", "--solvers=auto").expect(2).err())
        .contains("another command");
    Scored resumed = Scored.of(input, tours, out, 0, "--resume");
    Summary.Execution execution = resumed.summary().execution();
    assertThat(execution.resumedChunks()).isBetween(1, execution.chunks() - 1);
    assertThat(resumed.rows()).hasSize(3005).isEqualTo(whole.rows());
    assertThat(resumed.summary().scores()).isEqualTo(whole.summary().scores());
  }

  private Path input() throws IOException {
    return jsonl(
        folder.resolve("in.jsonl"),
        "{'id': 97, 'boxes': " + BOXES + "}",
        "{'id': 98, 'boxes': " + BOXES + "}");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Scored score(Object input, Object tours, int status, Object... options) {
    return Scored.of(input, tours, folder.resolve("out" + outputs++), status, options);
  }
}
