package app;

class Main {
    lib.api.Shown shown;
    lib.hidden.Hidden hidden; // error
    java.sql.Date unread; // error
}
