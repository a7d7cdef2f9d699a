class-map match-any LIGHTLOOM-PRIORITY
 match dscp ef cs6
 match mpls experimental topmost 5 6
 end-class-map
!
policy-map LIGHTLOOM-CORE
 class LIGHTLOOM-PRIORITY
  priority level 1
  police rate percent 100
  !
 !
 class class-default
 !
 end-policy-map
!
