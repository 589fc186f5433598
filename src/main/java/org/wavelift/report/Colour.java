package org.wavelift.report;

/** From Okabe and Ito's palette, whose colours stay apart for colour-blind readers. */
enum Colour {
    BLUE("#0072b2"),
    ORANGE("#e69f00"),
    GREEN("#009e73"),
    VERMILION("#d55e00"),
    SKY("#56b4e9"),
    PURPLE("#cc79a7"),
    BLACK("#333333");

    final String hex;

    Colour(String hex) {
        this.hex = hex;
    }
}
