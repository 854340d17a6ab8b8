<?xml version="1.0" encoding="UTF-8"?>
<!-- A desktop archive is the headless one with a folder "workbench". -->
<project default="all" xmlns:if="ant:if">
  <import file="${root}/releng/launcher/jvm-options.xml"/>
  <property name="out" location="target"/>
  <property name="stage" location="target/stage"/>
  <property name="workbenches" location="${root}/releng/products/target/products/karez-desktop"/>
  <condition property="here" value="windows"><os family="windows"/></condition>
  <condition property="here" value="macos" else="linux"><os family="mac"/></condition>
  <property name="linux" location="${workbenches}/linux/gtk/x86_64"/>
  <property name="windows" location="${workbenches}/win32/win32/x86_64"/>
  <property name="macos" location="${workbenches}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>

  <macrodef name="tarball">
    <attribute name="kind"/>
    <attribute name="system"/>
    <element name="more" implicit="true" optional="true"/>
    <sequential>
      <tar destfile="${out}/karez-@{kind}-@{system}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${stage}/common" prefix="karez"/>
        <tarfileset dir="${stage}/unix" prefix="karez" filemode="755"/>
        <tarfileset dir="${stage}/@{system}" prefix="karez" erroronmissingdir="false"/>
        <more/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="zipped">
    <attribute name="kind"/>
    <element name="more" implicit="true" optional="true"/>
    <sequential>
      <zip destfile="${out}/karez-@{kind}-windows.zip" level="1">
        <zipfileset dir="${stage}/common" prefix="karez"/>
        <zipfileset dir="${stage}/windows" prefix="karez"/>
        <more/>
      </zip>
    </sequential>
  </macrodef>

  <target name="stage">
    <delete dir="${stage}"/>
    <mkdir dir="${stage}/common/dropins"/>
    <copy todir="${stage}/common">
      <fileset dir="${karez.launcher}" includes="lib/"/>
      <fileset dir="${root}" includes="LICENSE,THIRD-PARTY.md,README.md,docs/,examples/" excludes="**/target/"/>
    </copy>
    <copy todir="${stage}/common/sdk">
      <fileset dir="${root}/releng/sdk/target" includes="repository/"/>
      <fileset file="${root}/releng/api.txt"/>
    </copy>
    <copy todir="${stage}/common/sdk/schema" flatten="true">
      <fileset dir="${root}/bundles" includes="*/schema/*.exsd"/>
    </copy>
    <!-- Each example has the jars and poms in its own folder too, so that it builds wherever it is copied to. -->
    <fileset id="binaries" dir="${root}/releng/sdk/target" includes="repository/" excludes="**/*-sources.*,**/*-javadoc.*"/>
    <copy todir="${stage}/common/examples/java"><fileset refid="binaries"/></copy>
    <copy todir="${stage}/common/examples/vendor"><fileset refid="binaries"/></copy>
    <copy file="scripts/karez" todir="${stage}/unix"/>
    <copy file="${root}/releng/find-jdk" tofile="${stage}/unix/lib/find-java"/>
    <copy todir="${stage}/unix/lib">
      <fileset dir="${root}/releng/launcher" includes="jvm.sh,jvm-options.sh,jvm-options.table,class-cache.sh,lock.sh,language.sh,short-run.json"/>
    </copy>
    <jvm-options property="command.words" uses="command"/>
    <jvm-options property="workbench.words" uses="workbench"/>
    <copy file="scripts/karez.cmd" todir="${stage}/windows">
      <filterset begintoken="{{" endtoken="}}">
        <filter token="command" value="${command.words}"/>
        <filter token="workbench" value="${workbench.words}"/>
      </filterset>
    </copy>
    <fixcrlf file="${stage}/windows/karez.cmd" eol="crlf"/>
    <!-- The C library is built only for the system that builds. -->
    <copy todir="${stage}/${here}/c"><fileset dir="${root}/releng/c-library/target/library"/></copy>
  </target>

  <target name="archives" depends="stage">
    <tarball kind="headless" system="linux"/>
    <tarball kind="headless" system="macos"/>
    <zipped kind="headless"/>
    <tarball kind="desktop" system="linux"><tarfileset dir="${linux}" prefix="karez/workbench"/></tarball>
    <tarball kind="desktop" system="macos"><tarfileset dir="${macos}" prefix="karez/workbench"/></tarball>
    <zipped kind="desktop"><zipfileset dir="${windows}" prefix="karez/workbench"/></zipped>
  </target>

  <!-- jpackage would put every jar on both launchers' class paths, so their settings are replaced afterwards. -->
  <target name="image" depends="stage">
    <delete dir="${out}/image"/>
    <condition property="workbench" value="${windows}"><equals arg1="${here}" arg2="windows"/></condition>
    <condition property="workbench" value="${macos}" else="${linux}"><equals arg1="${here}" arg2="macos"/></condition>
    <copy todir="${stage}/common/workbench"><fileset dir="${workbench}"/></copy>
    <pathconvert property="equinox">
      <fileset dir="${workbench}/plugins" includes="org.eclipse.equinox.launcher_*.jar"/>
      <flattenmapper/>
    </pathconvert>
    <exec executable="${java.home}/bin/jpackage" failonerror="true">
      <arg line="--type app-image --name karez-desktop --app-version 1.0 --main-class org.eclipse.equinox.launcher.Main"/>
      <arg line="--add-modules java.se,jdk.charsets,jdk.crypto.ec,jdk.incubator.vector,jdk.localedata,jdk.management,jdk.unsupported,jdk.xml.dom,jdk.zipfs"/>
      <arg value="--jlink-options"/><arg value="--no-header-files --no-man-pages --generate-cds-archive"/>
      <arg value="--main-jar"/><arg value="workbench/plugins/${equinox}"/>
      <arg value="--add-launcher"/><arg value="karez=${basedir}/image/console.properties"/>
      <arg value="--input"/><arg file="${stage}/common"/>
      <arg value="--dest"/><arg file="${out}/image"/>
    </exec>
    <pathconvert property="settings"><fileset dir="${out}/image" includes="**/karez.cfg"/></pathconvert>
    <dirname property="app" file="${settings}"/>
    <jvm-options property="command.lines" uses="command" before="java-options=" after="${line.separator}"/>
    <jvm-options property="workbench.lines" uses="workbench|${here}" before="java-options=" after="${line.separator}"/>
    <copy todir="${app}" overwrite="true">
      <fileset dir="image" includes="*.cfg"/>
      <filterset begintoken="{{" endtoken="}}">
        <filter token="equinox" value="${equinox}"/>
        <filter token="version" value="${project.version}"/>
        <filter token="command" value="${command.lines}"/>
        <filter token="workbench" value="${workbench.lines}"/>
      </filterset>
    </copy>
  </target>

  <target name="all" depends="archives,image"/>
</project>
