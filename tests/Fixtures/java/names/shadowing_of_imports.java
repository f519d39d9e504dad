// JLS 6.4.1: a single-type import and the package shadow on-demand imports, which are ambiguous among themselves.
import java.lang.reflect.*;
import java.net.*;
import java.text.*;
import java.lang.annotation.*;
import java.text.Annotation;
class Array<T> { }
class Use {
    Array<String> own;
    Annotation single;
    Method onDemand;
    Proxy twice; // error
    java.net.Proxy qualified;
}
