<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.karez</groupId>
    <artifactId>karez</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>targetplatform</artifactId>
  <packaging>eclipse-target-definition</packaging>
</project>
