<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.karez</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.karez.gis</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Karez GIS and CAD</name>
  <properties>
    <karez.unpublished>false</karez.unpublished>
  </properties>
  <dependencies>
    <!-- These are no bundles, so Tycho would leave them out of the pom that is installed. -->
    <dependency>
      <groupId>org.locationtech.proj4j</groupId>
      <artifactId>proj4j-epsg</artifactId>
      <version>1.4.1</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.20.2</version>
      <exclusions>
        <!-- The target platform has a newer one. -->
        <exclusion><groupId>org.apache.commons</groupId><artifactId>commons-lang3</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>mil.nga</groupId>
      <artifactId>crs</artifactId>
      <version>1.1.5</version>
    </dependency>
  </dependencies>
</project>
