EPANET Pattern Data
Quiet
0.4
0.5
0.9
