<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.karez</groupId>
    <artifactId>karez</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>c-library</artifactId>

  <dependencies>
    <dependency>
      <!-- Only for the order of the build: its launcher has all of the engine's jars. -->
      <groupId>org.karez</groupId>
      <artifactId>org.karez.cli</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>build-library</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <java classname="org.karez.clibrary.BuildLibrary" classpath="${project.build.outputDirectory}"
                      fork="true" failonerror="true">
                  <arg value="${project.basedir}"/>
                  <arg value="${karez.launcher}/lib"/>
                  <arg value="${project.build.directory}/library"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
