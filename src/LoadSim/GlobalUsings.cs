// One register of single-precision lanes: 16, 8 or 4, by processor. No arithmetic crosses lanes.
global using Wide = System.Numerics.Vector<float>;
global using WideInt = System.Numerics.Vector<int>;
