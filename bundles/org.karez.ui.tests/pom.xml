<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.karez</groupId>
    <artifactId>karez</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.karez.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <properties>
    <karez.target>desktop</karez.target>
    <karez.noScreen>true</karez.noScreen>
    <karez.workspace>${project.build.directory}/work/data</karez.workspace>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.karez.desktop</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.karez.installer</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <compilerArgs><arg>-warn:-discouraged</arg></compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <!-- The tests start the workbench themselves: Tycho's harness would add the IDE's plug-ins to it. -->
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skipTests>${karez.noScreen}</skipTests>
          <product>org.karez.ui.product</product>
          <osgiDataDirectory>${karez.workspace}</osgiDataDirectory>
          <argLine>${karez.coverageAgent} "@${karez.jvmOptions}/workbench" -Duser.language=en -Duser.country=US</argLine>
          <systemProperties>
            <karez.root>${maven.multiModuleProjectDirectory}</karez.root>
            <karez.streets>${karez.streets}</karez.streets>
            <karez.network>${karez.network}</karez.network>
          </systemProperties>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
          <runOrder>alphabetical</runOrder>
          <trimStackTrace>false</trimStackTrace>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- They move the real pointer, so they run only on the screen that releng/on-screen makes for them. -->
      <id>screen</id>
      <activation>
        <property><name>env.KAREZ_VIRTUAL_SCREEN</name></property>
      </activation>
      <properties>
        <karez.noScreen>false</karez.noScreen>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.jacoco</groupId>
            <artifactId>jacoco-maven-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <!-- No test can see what is logged while the framework stops. Severity 4 is an error. -->
                <id>check-log</id>
                <phase>post-integration-test</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <pathconvert property="logs" setonempty="false">
                      <fileset dir="${karez.workspace}" includes="**/*.log" erroronmissingdir="false">
                        <containsregexp expression="^!ENTRY \S+ 4 "/>
                      </fileset>
                    </pathconvert>
                    <fail if="logs" message="The workbench logged errors in ${logs}"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
