package org.karez.builder.recipe;

import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.karez.builder.repair.DoubtKind;
import org.karez.builder.repair.Tolerances;
import org.karez.gis.Crs;
import org.karez.gis.GisLayer;
import org.karez.model.FlowUnits;
import org.karez.model.HeadLossFormula;
import org.karez.model.units.Units;

/** All that decides a build. What is left open here is settled by a {@link Proposal}. */
public final class Recipe {
    public final List<LayerSource> sources = new ArrayList<>();

    /** The quick fixes that are made for all doubts of their kind. */
    public final Set<DoubtKind> fixes = EnumSet.noneOf(DoubtKind.class);

    /** Null until they have been chosen. */
    public FlowUnits flowUnits;

    public HeadLossFormula formula = HeadLossFormula.HAZEN_WILLIAMS;

    /** The coordinate system of the layers that name none, or zero. */
    public int sourceEpsg;

    /** The project's coordinate system, or zero for that of the pipes. */
    public int epsg;

    /** The snap tolerance, as typed. A bare number is in the unit of the map. */
    public String snap = Tolerances.USUAL + " m";

    /** Null for the usual table of the formula. */
    public RoughnessTable roughness;

    /** The year that the ages of pipes are counted to. */
    public int year = Year.now(ZoneId.systemDefault()).getValue();

    /**
     * The elevation of the nodes that no data gives one, in the model's unit; NaN to interpolate it along the pipes.
     */
    public double elevation = Double.NaN;

    /** A query for the pipes that customers may connect to; empty for all. */
    public String customerPipes = "";

    /** In the model's unit of length; NaN for the usual distance. */
    public double customerDistance = Double.NaN;

    public boolean withinZone;

    public List<LayerSource> sources(LayerRole role) {
        return sources.stream().filter(source -> source.role() == role).toList();
    }

    public RoughnessTable roughnessTable() {
        return roughness == null ? RoughnessTable.usual(formula) : roughness;
    }

    public Units units() {
        return new Units(flowUnits, Units.usualPressure(flowUnits), 1, formula);
    }

    public Recipe copy() {
        return StoredRecipe.read(StoredRecipe.write(this, null), null);
    }

    /** The coordinate system that a layer of pipes is taken to be in, or zero. */
    public int systemOf(GisLayer pipes) {
        return pipes.epsg() != 0
                ? pipes.epsg()
                : sourceEpsg != 0 ? sourceEpsg : pipes.looksLikeDegrees() ? Crs.WGS84 : 0;
    }
}
