<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.karez</groupId>
    <artifactId>karez</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.karez.solver</module>
    <module>org.karez.model</module>
    <module>org.karez.simulation</module>
    <module>org.karez.io</module>
    <module>org.karez.gis</module>
    <module>org.karez.cli</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- Karez's bundles use each other's internal packages. -->
          <compilerArgs><arg>-warn:-discouraged</arg></compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Each bundle's test folder runs on a plain class path. -Dquick does not even fetch what it needs. -->
      <id>tests</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.junit.jupiter</groupId>
          <artifactId>junit-jupiter</artifactId>
          <version>5.14.4</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.assertj</groupId>
          <artifactId>assertj-core</artifactId>
          <version>3.27.7</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>net.jqwik</groupId>
          <artifactId>jqwik</artifactId>
          <version>1.9.3</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>plain-tests</id>
                <goals><goal>testCompile</goal></goals>
                <configuration>
                  <compileSourceRoots><root>${project.basedir}/test</root></compileSourceRoots>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>plain-tests</id>
                <goals><goal>test</goal></goals>
              </execution>
            </executions>
            <configuration>
              <!-- So that the bundle's own plugin.xml and manifest are found, as they are once it is packed. -->
              <additionalClasspathElements><element>${project.basedir}</element></additionalClasspathElements>
              <properties>
                <configurationParameters>
                  jqwik.reporting.onlyfailures = true
                  jqwik.database =
                </configurationParameters>
              </properties>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
