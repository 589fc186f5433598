/**
 * What is made of a finished folder for people: report.html and the hourly CSV. It reads only the stored files, so a
 * page can be made again at any time. All text is written here; report.js only draws the charts.
 */
@NullMarked
package org.wavelift.report;

import org.jspecify.annotations.NullMarked;
