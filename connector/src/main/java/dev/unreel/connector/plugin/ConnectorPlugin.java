package dev.unreel.connector.plugin;

import dev.unreel.connector.archive.tar.TarProvider;
import dev.unreel.connector.archive.zip.ZipProvider;
import dev.unreel.connector.container.aws.AwsContainer;
import dev.unreel.connector.container.flat.FlatContainer;
import dev.unreel.connector.container.p7b.P7bContainer;
import dev.unreel.connector.container.simh.SimhContainer;
import dev.unreel.connector.container.tpc.TpcContainer;
import dev.unreel.connector.framing.ansi.AnsiFraming;
import dev.unreel.connector.framing.bare.BareFraming;
import dev.unreel.connector.framing.cdc.ZeroByteFraming;
import dev.unreel.connector.framing.counted.CountedFraming;
import dev.unreel.connector.framing.fortran.FortranFraming;
import dev.unreel.connector.framing.gcos.GcosFraming;
import dev.unreel.connector.framing.ibm.IbmFraming;
import dev.unreel.connector.framing.lines.TerminatedFraming;
import dev.unreel.connector.framing.univac.UnivacFraming;
import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.UnreelPlugin;
import java.util.List;

/** The formats that the connector has built in. Messages list their names in this order. */
public final class ConnectorPlugin implements UnreelPlugin {
  @Override
  public List<Provider> providers() {
    return List.of(
        new ZipProvider(),
        new TarProvider(),
        new FlatContainer(),
        SimhContainer.SIMH,
        SimhContainer.E11,
        new TpcContainer(),
        AwsContainer.AWS,
        AwsContainer.HET,
        new P7bContainer(),
        BareFraming.FIXED,
        BareFraming.BLOCK,
        IbmFraming.V,
        IbmFraming.VB,
        IbmFraming.VS,
        IbmFraming.VBS,
        AnsiFraming.D,
        AnsiFraming.S,
        TerminatedFraming.LINES,
        new CountedFraming(),
        BareFraming.CONTIGUOUS,
        TerminatedFraming.DELIMITED,
        new FortranFraming(),
        new GcosFraming(),
        new ZeroByteFraming(),
        new UnivacFraming());
  }
}
