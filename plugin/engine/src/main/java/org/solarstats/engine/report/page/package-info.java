/** What a section of the report holds, and how the sections become one HTML page. */
package org.solarstats.engine.report.page;
