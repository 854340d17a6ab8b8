<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.karez</groupId>
    <artifactId>karez</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>languages</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.karez.nl.fa</module>
    <module>org.karez.nl.jface</module>
    <module>org.karez.nl.renderers</module>
    <module>org.karez.nl.swt</module>
    <module>org.karez.nl.workbench</module>
    <module>org.karez.nl.zh</module>
    <module>org.karez.ui.charts.nl</module>
    <module>org.karez.ui.map.nl</module>
    <module>org.karez.ui.nl</module>
    <module>org.karez.ui.reports.nl</module>
    <module>org.karez.ui.tables.nl</module>
    <module>org.karez.nl.installer</module>
    <module>org.karez.nl.updates</module>
  </modules>
</project>
