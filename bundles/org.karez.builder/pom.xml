<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.karez</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.karez.builder</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Karez Model Builder</name>
  <properties>
    <karez.unpublished>false</karez.unpublished>
  </properties>
  <dependencies>
    <!-- It is no bundle, so Tycho would leave it out of the pom that is installed. -->
    <dependency>
      <groupId>mil.nga</groupId>
      <artifactId>tiff</artifactId>
      <version>3.0.0</version>
    </dependency>
  </dependencies>
</project>
