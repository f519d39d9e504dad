module m {
    requires java.sql;
    requires
        java.sql; // error
    requires static transitive java.xml;
    exports p;
    exports
        p; // error
    exports q to java.sql, absent,
        java.sql; // error
    opens p;
    opens
        p; // error
    opens resources.only to java.sql,
        java.sql; // error
    exports no
        .such; // error
    exports java.util; // error
}
