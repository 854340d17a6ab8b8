<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.karez</groupId>
    <artifactId>karez</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>headless</artifactId>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.karez</groupId>
      <artifactId>c-library</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>archive</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="root" value="${maven.multiModuleProjectDirectory}"/>
                <property name="stage" value="${project.build.directory}/karez"/>
                <delete dir="${stage}"/>
                <copy todir="${stage}">
                  <fileset dir="scripts"/>
                  <fileset dir="${karez.launcher}" includes="lib/"/>
                  <fileset dir="${root}" includes="LICENSE,README.md,docs/,examples/*.inp,examples/toolkit/"/>
                </copy>
                <copy file="${root}/releng/find-jdk" tofile="${stage}/lib/find-java"/>
                <tar destfile="${project.build.directory}/karez-headless.tar.gz" compression="gzip" longfile="posix">
                  <tarfileset dir="${stage}" prefix="karez" excludes="karez,lib/find-java"/>
                  <tarfileset dir="${stage}" prefix="karez" includes="karez,lib/find-java" filemode="755"/>
                  <tarfileset dir="${root}/releng/c-library/target/library" prefix="karez/c"/>
                </tar>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
