# One run under Kubeflow's Spark Operator. The secret "s3" holds AWS_ACCESS_KEY_ID and
# AWS_SECRET_ACCESS_KEY.
apiVersion: sparkoperator.k8s.io/v1beta2
kind: SparkApplication
metadata:
  name: orthotour
spec:
  type: Java
  mode: cluster
  sparkVersion: 4.3.0
  image: orthotour
  mainClass: org.orthotour.job.cli.Main
  mainApplicationFile: local:///opt/orthotour/orthotour.jar
  arguments:
    - solve
    - s3a://nets/2031-04-01
    - s3a://labels/2031-04-01
    - --solvers=auto
    - --resume
    - --run-id=2031-04-01
  # With --resume, another try goes on with the run, or only repeats its verdict.
  restartPolicy:
    type: OnFailure
    onFailureRetries: 2
    onFailureRetryInterval: 60
    onSubmissionFailureRetries: 2
    onSubmissionFailureRetryInterval: 60
  sparkConf:
    spark.hadoop.fs.s3a.endpoint.region: us-east-1
    spark.kubernetes.driver.secretKeyRef.AWS_ACCESS_KEY_ID: s3:AWS_ACCESS_KEY_ID
    spark.kubernetes.driver.secretKeyRef.AWS_SECRET_ACCESS_KEY: s3:AWS_SECRET_ACCESS_KEY
  driver:
    serviceAccount: orthotour
    cores: 1
    memory: 1g
  executor:
    instances: 10
    cores: 4
    memory: 4g
