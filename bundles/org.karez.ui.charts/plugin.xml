<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.karez.ui.charts.curve" name="%curve" defaultHandler="org.karez.ui.charts.ChartsHandler:curve"/>
    <command id="org.karez.ui.charts.pattern" name="%pattern" defaultHandler="org.karez.ui.charts.ChartsHandler:pattern"/>
  </extension>
</plugin>
