<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.karez</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.karez.solver</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Karez Solver</name>

  <properties>
    <karez.unpublished>false</karez.unpublished>
    <karez.modules>--add-modules=jdk.incubator.vector</karez.modules>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <compilerArgs combine.self="override"><arg>--add-modules</arg><arg>jdk.incubator.vector</arg></compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Java 21 always warns of an incubating module. -->
      <id>java-21</id>
      <activation><jdk>21</jdk></activation>
      <properties><karez.warningsFail>false</karez.warningsFail></properties>
    </profile>
    <profile>
      <id>later-java</id>
      <activation><jdk>[22,)</jdk></activation>
      <properties><karez.lint>,-incubating</karez.lint></properties>
    </profile>
  </profiles>
</project>
