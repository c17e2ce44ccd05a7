META
key;value
num_votes;2
num_projects;2
vote_type;approval
PROJECTS
project_id;cost;name
1;10;"Park; ""new"""
b;20;Road
VOTES
voter_id;vote;shares;price
1;1,b;2;1.5
2;b;3;2
