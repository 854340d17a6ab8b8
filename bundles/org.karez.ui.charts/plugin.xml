<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.karez.ui.charts.curve" name="%curve" defaultHandler="org.karez.ui.charts.CurveHandler"/>
    <command id="org.karez.ui.charts.pattern" name="%pattern" defaultHandler="org.karez.ui.charts.PatternHandler"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.karez.model.Curve" class="org.karez.ui.charts.SeriesEditorFactory">
      <adapter type="org.karez.ui.command.DetailEditor"/>
    </factory>
    <factory adaptableType="org.karez.model.Pattern" class="org.karez.ui.charts.SeriesEditorFactory">
      <adapter type="org.karez.ui.command.DetailEditor"/>
    </factory>
  </extension>
</plugin>
