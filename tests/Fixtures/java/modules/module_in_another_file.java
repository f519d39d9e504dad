module misplaced { } // error
