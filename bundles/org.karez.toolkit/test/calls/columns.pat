Multiplier	Hour
0.4	0:00
0.5 1

; a remark
0.9 peak
Total 1.8
