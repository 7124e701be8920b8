package data

import "slareport/internal/model"

func (o object) doubts(all []model.Doubt) object {
	o = o.list("doubts")
	for _, d := range all {
		o = o.line().open("").text("code", string(d.Code)).text("element", string(d.Element)).text("text", d.Reported).close()
	}
	return o.endList()
}
