<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.karez</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.karez.cli</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Karez Command Line</name>
  <properties>
    <karez.unpublished>false</karez.unpublished>
  </properties>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <additionalClasspathElements>
            <element>${project.basedir}/test-plugin</element>
            <element>${project.basedir}</element>
          </additionalClasspathElements>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <!-- The plain class path that bin/karez starts on. -->
            <id>collect-jars</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="${project.build.directory}/launcher"/>
                <java sourcefile="${maven.multiModuleProjectDirectory}/releng/launcher/CollectJars.java"
                      fork="true" failonerror="true">
                  <arg value="${project.build.directory}/launcher/lib"/>
                  <arg path="${project.build.directory}/${project.build.finalName}.jar:${toString:maven.compile.classpath}"/>
                  <arg value="${maven.multiModuleProjectDirectory}/languages"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
  <profiles>
    <profile>
      <!-- The tests here also hold the other fronts to the same answers as the command line. -->
      <id>other-fronts</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.karez</groupId>
          <artifactId>org.karez.editing</artifactId>
          <version>${project.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
