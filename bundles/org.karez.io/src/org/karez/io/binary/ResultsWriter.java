package org.karez.io.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.Charset;
import java.util.List;
import org.karez.io.file.PendingFile;
import org.karez.model.Pump;
import org.karez.model.problem.Problem;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.RunWarning;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.EpanetColumns;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.Variable;

/** Streams a run into EPANET's binary output file: prolog, energy, the periods, epilog. */
public final class ResultsWriter implements RunListener {
    private static final int BYTES_PER_PUMP = 28;
    private static final int EPILOG_BYTES = 28;
    private static final int CUT_OFF = 3;

    private final PendingFile file;
    private final Simulation simulation;
    private final ResultsProlog prolog;
    private final long energyPosition;
    private final int energyBytes;
    private ByteBuffer buffer;
    private int periods;
    private int warningCode;

    /** Names are written in the model's encoding, as EPANET would copy them. */
    public ResultsWriter(PendingFile file, Simulation simulation, String modelName, Charset charset) {
        this.file = file;
        this.simulation = simulation;
        prolog = new ResultsProlog(simulation, charset);
        ByteBuffer start = prolog.build(modelName);
        energyPosition = start.remaining();
        energyBytes = BYTES_PER_PUMP * Codes.count(simulation.links(), Pump.class) + Float.BYTES;
        file.write(start);
        file.write(Codes.buffer(energyBytes));
    }

    /** Warnings about what the file could not hold. */
    public List<Problem> problems() {
        return prolog.problems();
    }

    @Override
    public boolean wantsPeriods() {
        return true;
    }

    @Override
    public void period(Period period) {
        if (buffer == null) {
            buffer = ByteBuffer.allocateDirect(Float.BYTES * period.size()).order(ByteOrder.LITTLE_ENDIAN);
        }
        FloatBuffer floats = buffer.clear().asFloatBuffer();
        for (Variable variable : EpanetColumns.IN_ORDER) {
            int start = floats.position();
            float[] column = period.column(variable);
            floats.put(column);
            for (int link = 0; variable == Variable.STATUS && link < column.length; link++) {
                floats.put(start + link, Codes.ofStatus((int) column[link]));
            }
        }
        file.write(buffer);
        periods++;
    }

    @Override
    public void warnings(List<RunWarning> warnings) {
        warnings.forEach(warning -> warned(warning.code()));
    }

    /** Notes a warning. The file keeps the last code, except that a disconnection does not replace an earlier one. */
    public void warned(int code) {
        warningCode = code == 0 || (code == CUT_OFF && warningCode != 0) ? warningCode : code;
    }

    /** Completes the file, but does not commit it. */
    public void finish(Outcome outcome) {
        ByteBuffer energy = Codes.buffer(energyBytes);
        for (Outcome.PumpEnergy pump : outcome.pumps()) {
            energy.putInt(simulation.indexOf(pump.pump()) + 1);
            putFloats(energy, pump.utilisation(), pump.efficiency(), pump.energyPerVolume());
            putFloats(energy, pump.meanPower(), pump.peakPower(), pump.costPerDay());
        }
        putFloats(energy, outcome.demandCharge());
        file.patch(energyPosition, energy.flip());
        Outcome.Rates rates =
                outcome.massBalance().map(Outcome.MassBalance::rates).orElse(new Outcome.Rates(0, 0, 0, 0));
        ByteBuffer epilog = Codes.buffer(EPILOG_BYTES);
        putFloats(epilog, rates.bulk(), rates.wall(), rates.tank(), rates.source());
        file.write(
                epilog.putInt(periods).putInt(warningCode).putInt(Codes.MAGIC).flip());
    }

    private static void putFloats(ByteBuffer bytes, double... values) {
        for (double value : values) {
            bytes.putFloat((float) value);
        }
    }
}
