package lib;

import org.absent.Codec; // error

// JLS 6.4.1: the name means the imported class, whose members are unknown, and not the package's.
class Use {
    int level = Codec.defaultLevel(); // cascade
}
