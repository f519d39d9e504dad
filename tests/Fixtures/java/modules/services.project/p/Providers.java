package p;

public class Providers {
    public interface Service { }
    public enum Choice { }
    public static class Plain implements Service { }
    public static class Factory { public static Plain provider() { return null; } }
    public interface FactoryInterface { static Service provider() { return null; } }
    public static class Throwing implements Service, Comparable<String> {
        public Throwing() throws Exception { }
        public int compareTo(String other) { return 0; }
    }
    public class Inner implements Service { }
    public abstract static class Abstract implements Service { }
    public static class Unrelated { }
    public static class VariableArity implements Service { public VariableArity(int... all) { } }
    public static class HiddenConstructor implements Service { HiddenConstructor() { } }
    static class NotPublic implements Service { public NotPublic() { } }
    public static class WrongFactory implements Service { public static Object provider() { return null; } }
    public static class InstanceFactory { public Service provider() { return null; } }
    public static class HiddenFactory { static Service provider() { return null; } }
    public static class InheritedFactory extends Factory { }
}
