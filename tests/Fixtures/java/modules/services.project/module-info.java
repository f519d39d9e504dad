import p.Providers;
import p.Providers.*;

module m {
    uses Service;
    uses // error
        Service;
    uses Deprecated;
    uses
        Choice; // error
    uses Absent; // error
    provides Service with
        Plain,
        Plain, // error
        Factory,
        FactoryInterface,
        Providers.Inner, // error
        Service, // error
        Abstract, // error
        Unrelated, // error
        VariableArity, // error
        HiddenConstructor, // error
        Providers.NotPublic, // error
        WrongFactory, // error
        InstanceFactory, // error
        HiddenFactory, // error
        InheritedFactory; // error
    provides
        Service with Throwing; // error
    provides Comparable with Throwing;
    provides Runnable with // error
        Thread;
}
