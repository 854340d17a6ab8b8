<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.karez.desktop" label="Karez Desktop" version="0.1.0.qualifier" provider-name="Karez">
  <description>The workbench: map, tables and editors.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <includes id="org.karez.engine" version="0.0.0"/>
  <includes id="org.karez.languages" version="0.0.0"/>
  <plugin id="org.karez.editing" version="0.0.0"/>
  <plugin id="org.karez.ui" version="0.0.0"/>
  <plugin id="org.karez.ui.map" version="0.0.0"/>
  <plugin id="org.karez.ui.tables" version="0.0.0"/>
  <plugin id="org.karez.ui.basemap" version="0.0.0"/>
  <plugin id="org.karez.ui.customers" version="0.0.0"/>
  <plugin id="org.karez.ui.builder" version="0.0.0"/>
  <plugin id="org.karez.ui.charts" version="0.0.0"/>
  <plugin id="org.karez.ui.reports" version="0.0.0"/>
  <plugin id="org.karez.gef.compat" version="0.0.0"/>
  <plugin id="org.karez.collections.compat" version="0.0.0"/>

  <!-- Needed at run time, though no manifest says so. -->
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.apache.batik.css" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="slf4j.simple" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
