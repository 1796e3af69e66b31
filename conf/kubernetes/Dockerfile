# Spark with Orthotour's jar and the connector of S3. From the root of a checkout:
#
#   mvn package -DskipTests
#   mvn -f job/cluster/pom.xml -Ps3a dependency:copy-dependencies -DoutputDirectory="$PWD/job/target/connector"
#   docker build -f conf/kubernetes/Dockerfile -t orthotour job/target
#
# For another store, take the profile azure or gcs instead of s3a.
ARG SPARK_IMAGE=apache/spark:4.3.0
FROM ${SPARK_IMAGE}
COPY connector/ /opt/spark/jars/
COPY orthotour.jar /opt/orthotour/orthotour.jar
