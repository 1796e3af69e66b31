# Spark with Orthotour's jar and the connector of S3. From the root of a checkout:
#
#   mvn package -DskipTests
#   mvn -f job/cluster/pom.xml -Ps3a dependency:copy-dependencies -DoutputDirectory="$PWD/job/target/connector"
#   docker build -f conf/kubernetes/Dockerfile -t orthotour job/target
#
# For another store, take the profile azure or gcs instead of s3a.
ARG SPARK_IMAGE=apache/spark:4.3.0
FROM ${SPARK_IMAGE}
# The connector comes after Spark's own jars, since it brings older versions of some of them.
COPY connector/ /opt/orthotour/connector/
ENV SPARK_DIST_CLASSPATH=/opt/orthotour/connector/*
COPY orthotour.jar /opt/orthotour/orthotour.jar
