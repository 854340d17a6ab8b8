<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.karez</groupId>
    <artifactId>karez</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>sdk</artifactId>
  <description>Makes the Maven repository that the archives ship.</description>

  <dependencies>
    <!-- Only for the order of the build. -->
    <dependency>
      <groupId>org.karez</groupId>
      <artifactId>products</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>build-repository</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="${project.build.directory}/repository"/>
                <delete dir="${project.build.directory}/javadoc"/>
                <java classname="org.karez.sdk.BuildRepository" classpath="${project.build.outputDirectory}"
                      fork="true" failonerror="true">
                  <jvmarg value="-XX:TieredStopAtLevel=1"/>
                  <arg value="${maven.multiModuleProjectDirectory}"/>
                  <arg value="${project.version}"/>
                  <arg value="${settings.localRepository}"/>
                  <arg value="${project.build.directory}"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
