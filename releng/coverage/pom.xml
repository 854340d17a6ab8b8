<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.karez</groupId>
    <artifactId>karez</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>coverage</artifactId>
  <description>Reports the coverage of the bundles' tests. It is listed after the bundles, so it is built after them.</description>

  <dependencies>
    <dependency>
      <groupId>org.jacoco</groupId>
      <artifactId>org.jacoco.report</artifactId>
      <version>${jacoco.version}</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>report</id>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <skip>${jacoco.skip}</skip>
              <target>
                <property name="report" location="${maven.multiModuleProjectDirectory}/target/coverage"/>
                <delete dir="${report}"/>
                <java classname="org.karez.coverage.CoverageReport" classpathref="maven.runtime.classpath"
                      fork="true" failonerror="true">
                  <arg value="${maven.multiModuleProjectDirectory}/bundles"/>
                  <arg value="${report}"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
