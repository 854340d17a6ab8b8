<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.karez</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.karez.server</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Karez Server</name>
  <properties>
    <karez.unpublished>false</karez.unpublished>
  </properties>
  <build>
    <resources>
      <resource>
        <!-- For starting the workers. -->
        <directory>${maven.multiModuleProjectDirectory}/releng/launcher</directory>
        <includes><include>jvm-options.table</include></includes>
      </resource>
    </resources>
  </build>
</project>
