<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.orthotour</groupId>
    <artifactId>orthotour-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>orthotour-job</artifactId>
  <name>Orthotour job</name>
  <description>The batch job and its command line, on Apache Spark.</description>

  <properties>
    <spark.version>4.3.0</spark.version>
    <parquet.version>1.17.0</parquet.version>
    <!-- Tests tagged "ci" need more servers or downloads. -DexcludedGroups= runs them too. -->
    <excludedGroups>ci</excludedGroups>
    <test.jvm>
      @../conf/jvm.options -Dlog4j2.configurationFile=../conf/log4j2.properties
      -Xmx3g -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m
      -Dspark.master=local[2] -Dspark.kryo.registrationRequired=true
      -Dspark.sql.warehouse.dir=target/warehouse
    </test.jvm>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.orthotour</groupId>
      <artifactId>orthotour-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
      <version>1.16</version>
    </dependency>
    <!-- Brings Hadoop, Kryo, Jackson and the compression codecs, as every cluster does.
         It comes before Parquet so that its versions of them win. -->
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- Bundled, so that every version of Spark reads the same files, GEOMETRY columns too. -->
    <dependency>
      <groupId>org.apache.parquet</groupId>
      <artifactId>parquet-hadoop</artifactId>
      <version>${parquet.version}</version>
    </dependency>
    <!-- Named so that it is on the embedded Spark's class path, which has no runtime scope. -->
    <dependency>
      <groupId>org.apache.parquet</groupId>
      <artifactId>parquet-jackson</artifactId>
      <version>${parquet.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../conf</directory>
        <targetPath>org/orthotour/job/cluster</targetPath>
        <includes>
          <include>spark-*.conf</include>
        </includes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/filtered</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${test.jvm}</argLine>
        </configuration>
      </plugin>
      <!-- Tests named *IT start the packaged jar in processes of their own. -DskipITs leaves them out. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <argLine>${test.jvm}</argLine>
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <systemPropertyVariables>
            <orthotour.corpus>${orthotour.corpus}</orthotour.corpus>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>embedded-spark</id>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>compile</includeScope>
              <excludeGroupIds>org.orthotour,info.picocli,com.samskivert</excludeGroupIds>
              <outputFile>${project.build.directory}/spark.classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/orthotour.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <includes>
                  <include>org.orthotour:*</include>
                  <include>info.picocli:*</include>
                  <include>com.samskivert:*</include>
                  <include>org.apache.parquet:*</include>
                  <!-- Parquet needs it for GEOMETRY columns, and Spark 3.5 has none. -->
                  <include>org.locationtech.jts:*</include>
                </includes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <includes>
                    <include>org/**</include>
                    <include>picocli/**</include>
                    <include>com/samskivert/**</include>
                    <include>shaded/**</include>
                    <!-- It has the notices of all that is included above. -->
                    <include>META-INF/THIRD-PARTY.txt</include>
                  </includes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>com.samskivert</pattern>
                  <shadedPattern>org.orthotour.shaded.samskivert</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>picocli</pattern>
                  <shadedPattern>org.orthotour.shaded.picocli</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.parquet</pattern>
                  <shadedPattern>org.orthotour.shaded.parquet</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>shaded.parquet</pattern>
                  <shadedPattern>org.orthotour.shaded.parquetlibs</shadedPattern>
                </relocation>
                <!-- Python runs the jar without Spark's Jackson, so we use the copy within Parquet. -->
                <relocation>
                  <pattern>com.fasterxml.jackson</pattern>
                  <shadedPattern>org.orthotour.shaded.parquetlibs.com.fasterxml.jackson</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.locationtech.jts</pattern>
                  <shadedPattern>org.orthotour.shaded.jts</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.orthotour.job.cli.Main</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
