<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.solarstats.feature" label="SolarStats" version="${project.version}" provider-name="SolarStats">
  <description>
    Statistics of solar radiation: from a station's record to clearness indices, Beta and mixture
    distributions, Ångström-type regressions, and tests of fit that respect serial correlation.
  </description>
  <copyright>The SolarStats authors</copyright>
  <license url="https://www.gnu.org/licenses/gpl-3.0.html">
    SolarStats is free software under the GNU General Public License, version 3 or later, and comes
    with no warranty. It includes JFreeSVG (GPL 3 or later) and JFreeChart (LGPL 2.1 or later), and
    other libraries under more permissive licences.

    The complete source code of SolarStats, and that of its libraries under the GPL, the LGPL and the
    MPL, is in the folder "source" of the update site from which you install it. The full text of
    every licence is in the folder "licenses" of that site, and of the bundle org.solarstats.engine.
  </license>
  <requires>
    <import feature="org.knime.features.core" version="5.8.0" match="compatible"/>
    <import feature="org.knime.features.core.ui" version="5.8.0" match="compatible"/>
    <import feature="org.knime.features.base" version="5.8.0" match="compatible"/>
  </requires>
  <plugin id="org.solarstats.engine" version="${project.version}" unpack="false"/>
  <plugin id="org.solarstats.nodes" version="${project.version}" unpack="false"/>
</feature>
