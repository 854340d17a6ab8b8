<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.karez</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.karez.model</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Karez Model</name>
  <properties>
    <karez.unpublished>false</karez.unpublished>
  </properties>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>generate-model</id>
            <phase>generate-sources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="src-gen"/>
                <java sourcefile="${maven.multiModuleProjectDirectory}/releng/emf/GenerateModel.java"
                      classpathref="maven.plugin.classpath" fork="true" failonerror="true">
                  <jvmarg value="-XX:TieredStopAtLevel=1"/>
                  <arg value="${project.basedir}"/>
                  <arg value="model/karez.genmodel"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>org.eclipse.emf</groupId>
            <artifactId>org.eclipse.emf.codegen.ecore</artifactId>
            <version>2.46.0</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
