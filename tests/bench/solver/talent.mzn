% Talent scheduling for a lazy-clause solver: positions, each actor's span, and a literal for each wait.
include "inverse.mzn";

int: scenes;
int: actors;
array[1..actors, 1..scenes] of 0..1: plays;
array[1..actors] of int: rate;
array[1..scenes] of int: duration;

array[1..scenes] of var 1..scenes: position;
array[1..scenes] of var 1..scenes: order;
constraint inverse(position, order);

% An order and its mirror image cost the same, and scenes with one cast can be shot together.
constraint position[1] < position[min(s in 1..scenes where not same_cast(1, s))(s)];
test same_cast(int: s, int: t) = forall(a in 1..actors)(plays[a, s] = plays[a, t]);
constraint forall(s, t in 1..scenes where s < t /\ same_cast(s, t)
                  /\ not exists(u in s + 1..t - 1)(same_cast(s, u)))(position[t] = position[s] + 1);

array[1..actors] of set of int: role = [{s | s in 1..scenes where plays[a, s] = 1} | a in 1..actors];
var int: hold_cost :: output = sum(a in 1..actors where card(role[a]) > 1)(
  let {
    var int: arrival = min(s in role[a])(position[s]);
    var int: departure = max(s in role[a])(position[s]);
    constraint departure - arrival >= card(role[a]) - 1;
  } in rate[a] * sum(s in 1..scenes diff role[a])(duration[s] * (arrival < position[s] /\ position[s] < departure)));

% From the two ends inwards, alternating with the solver's own activity-based search.
solve :: int_search([order[if p mod 2 = 1 then (p + 1) div 2 else scenes + 1 - p div 2 endif] | p in 1..scenes],
                    input_order, indomain_min)
      minimize hold_cost;
