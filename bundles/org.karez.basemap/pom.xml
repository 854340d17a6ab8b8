<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.karez</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.karez.basemap</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Karez Base Maps</name>
  <properties>
    <karez.unpublished>false</karez.unpublished>
  </properties>
</project>
