module app { requires lib; }
