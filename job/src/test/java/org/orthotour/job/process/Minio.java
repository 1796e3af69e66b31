package org.orthotour.job.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** MinIO on loopback, with the buckets {@code input} and {@code out}. */
final class Minio implements AutoCloseable {
  private static final String USER = "nobody";
  private static final String PASSWORD = "not-a-secret";
  private static final Pattern KEY = Pattern.compile("<Key>([^<]*[^/])</Key>");

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final int port = Child.freePorts(1)[0];
  private final Path folder;
  private final String connector;
  private final Child server;

  Minio(Path folder) throws Exception {
    this.folder = folder;
    connector = Child.classpathOf("s3a");
    Map<String, String> environment =
        Map.of(
            "MINIO_ROOT_USER",
            USER,
            "MINIO_ROOT_PASSWORD",
            PASSWORD,
            "MINIO_UPDATE",
            "off",
            "MINIO_BROWSER",
            "off");
    server =
        Child.conda(
            folder,
            environment,
            "minio",
            "minio-server",
            "server",
            "store",
            "--address",
            "127.0.0.1:" + port);
  }

  /** Makes the buckets, and opens them to the test's own requests, which are not signed. */
  void awaitStart() throws Exception {
    server.await(
        () ->
            Child.listens(port)
                && http.send(request("minio/health/cluster").build(), BodyHandlers.discarding())
                        .statusCode()
                    == 200);
    for (String bucket : List.of("input", "out")) {
      putSigned(bucket, "");
      putSigned(
          bucket + "?policy=",
          """
        {"Version": "2012-10-17", "Statement": [{"Effect": "Allow", "Principal": "*",
          "Action": "s3:*", "Resource": ["arn:aws:s3:::%1$s", "arn:aws:s3:::%1$s/*"]}]}
        """
              .formatted(bucket));
    }
  }

  int port() {
    return port;
  }

  /** The launcher with the S3 connector, which knows no endpoint and no credentials but these. */
  Child launch(Gateway gateway, String options, Object... words) throws IOException {
    Stream<String> settings =
        Stream.of(
            "endpoint=http://127.0.0.1:" + gateway.port(),
            "endpoint.region=us-east-1",
            "cross.region.access.enabled=false",
            "path.style.access=true",
            "connection.ssl.enabled=false",
            "aws.credentials.provider=org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
            "access.key=" + USER,
            "secret.key=" + PASSWORD,
            // The connector would take minutes to give up.
            "attempts.maximum=0",
            "retry.limit=1",
            "retry.interval=10ms");
    String jvm =
        settings
                .map(setting -> " -Dspark.hadoop.fs.s3a." + setting)
                .reduce(Child.BRIEF + " -Xmx1g -Dspark.master=local[2]", String::concat)
            + " "
            + options;
    Map<String, String> environment =
        Map.of(
            "ORTHOTOUR_OPTS", jvm,
            "ORTHOTOUR_JARS", connector,
            "AWS_EC2_METADATA_DISABLED", "true",
            "AWS_CONFIG_FILE", "/dev/null",
            "AWS_SHARED_CREDENTIALS_FILE", "/dev/null");
    return Child.start(folder, environment, "orthotour", words);
  }

  void put(String path, String content) throws IOException, InterruptedException {
    var answer =
        http.send(
            request(path).PUT(BodyPublishers.ofString(content)).build(), BodyHandlers.ofString());
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
  }

  /** A local copy of a folder of the bucket {@code out}. */
  Path download(String name) throws IOException, InterruptedException {
    Path copy = Files.createTempDirectory(folder, "out");
    for (String key : keys(name)) {
      Files.createDirectories(copy.resolve(key).getParent());
      http.send(request("out/" + key).build(), BodyHandlers.ofFile(copy.resolve(key)));
    }
    return copy.resolve(name);
  }

  /** The files below a folder of the bucket {@code out}. */
  List<String> keys(String name) throws IOException, InterruptedException {
    String listing =
        http.send(request("out?list-type=2&prefix=" + name + "/").build(), BodyHandlers.ofString())
            .body();
    return KEY.matcher(listing).results().map(key -> key.group(1)).toList();
  }

  /** Deletes a file, and gives what it held. */
  String take(String path) throws IOException, InterruptedException {
    String content = http.send(request(path).build(), BodyHandlers.ofString()).body();
    var answer = http.send(request(path).DELETE().build(), BodyHandlers.ofString());
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(204);
    return content;
  }

  @Override
  public void close() throws InterruptedException {
    server.close();
  }

  private void putSigned(String path, String content) throws IOException, InterruptedException {
    Child.exec(
            folder,
            Map.of(),
            Stream.of("curl", "--silent", "--fail-with-body", "--noproxy", "*"),
            "--aws-sigv4",
            "aws:amz:us-east-1:s3",
            "--user",
            USER + ":" + PASSWORD,
            "--header",
            "x-amz-content-sha256: UNSIGNED-PAYLOAD",
            "--request",
            "PUT",
            "--data-binary",
            content,
            request(path).build().uri())
        .expect(0);
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/" + path));
  }
}
