<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.karez</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.karez.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties>
    <karez.target>desktop</karez.target>
  </properties>
  <build>
    <resources>
      <resource>
        <!-- For the welcome page. -->
        <directory>${maven.multiModuleProjectDirectory}/examples</directory>
        <includes><include>*.inp</include></includes>
        <targetPath>examples</targetPath>
      </resource>
      <resource>
        <directory>${maven.multiModuleProjectDirectory}/docs</directory>
        <targetPath>manual</targetPath>
      </resource>
    </resources>
  </build>
</project>
